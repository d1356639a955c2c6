// Sets as machine words, and the poll by which a long loop lets Python stop it.
#pragma once
#include <algorithm>
#include <bit>
#include <chrono>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <ranges>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

namespace clawds::inline base {

// A HOT function is compiled twice, and the loader picks the copy that the CPU can run.
// It must not throw: GCC gives its callers no way to unwind. ThreadSanitizer starts too late for
// it. Clang cannot both clone and flatten, so setup.py gives it the one instruction that matters.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12 && \
    !defined(__SANITIZE_THREAD__)
#define HOT __attribute__((target_clones("arch=x86-64-v3", "default"), flatten))
#else
#define HOT
#endif

#if defined(__GNUC__)
#define ALWAYS_INLINE [[gnu::always_inline]]
#define NEVER_INLINE [[gnu::noinline]]
#else
#define ALWAYS_INLINE
#define NEVER_INLINE __declspec(noinline)
#endif

using Word = std::uint64_t;
using Long = std::int64_t;
using Ints = std::vector<int>;
using Longs = std::vector<Long>;
using Words = std::vector<Word>;

inline Word bit(int i) { return Word{1} << (i & 63); }
inline Word first_bits(int count) { return count >= 64 ? ~Word{0} : bit(count) - 1; }
inline int lowest(Word word) { return std::countr_zero(word); }
inline int words_for(int bits) { return (bits + 63) / 64; }
inline void add_bit(Word* set, int i) { set[i >> 6] |= bit(i); }
inline void drop_bit(Word* set, int i) { set[i >> 6] &= ~bit(i); }
inline bool has_bit(const Word* set, int i) { return set[i >> 6] & bit(i); }

// Like its wrappers it is always inlined: GCC drops a call that does nothing but prefetch.
ALWAYS_INLINE inline void prefetch_at([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
#endif
}

// A set's hash is the sum of these over its members.
inline Word scrambled(int i) {
    Word x = (Word(i) + 1) * 0x9e3779b97f4a7c15;
    x = (x ^ x >> 31) * 0xbf58476d1ce4e5b9;
    return x ^ x >> 29;
}

inline Ints members(Word set) {
    Ints found;
    for (; set; set &= set - 1) found.push_back(lowest(set));
    return found;
}

inline Ints range(int count) {
    Ints all(count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

// Counts work, in units of about a nanosecond, and now and then calls `check`, which throws to
// stop the kernel. The calls thin out as the run gets longer, since each one takes the GIL.
class Poll {
    using Clock = std::chrono::steady_clock;
    std::function<void()> check;
    Clock::time_point start{}, due{};
    Long next_look = 100'000;

    NEVER_INLINE void look() {
        next_look = work + 100'000;
        auto now = Clock::now();
        if (start == Clock::time_point{}) start = now;
        if (now < due) return;
        check();
        now = Clock::now();
        using std::chrono::milliseconds;
        due =
            now + std::clamp<Clock::duration>((now - start) / 8, milliseconds(1), milliseconds(50));
    }

public:
    Long work = 0;
    explicit Poll(std::function<void()> check = [] {}) : check(std::move(check)) {}
    void tick(Long units) {
        work += units;
        if (work >= next_look) look();
    }
};

}  // namespace clawds::inline base
