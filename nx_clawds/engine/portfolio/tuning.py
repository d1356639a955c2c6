"""The constants that share out work and memory. None of them can make an answer wrong.

None says which method will win. A unit of work is about a nanosecond.
"""

# The portfolio

#: The first turn of a search. It settles most small parts, and costs a hard one next to nothing.
FIRST_TURN = 200_000
#: The work of handing out one turn.
TURN_OVERHEAD = 20_000
#: Before this much work, a second thread costs more than it brings.
THREAD_WORK = 2_000_000
#: The most that a job's weight rises. It has that if its pace would end the call within
#: ``HORIZON`` times the work so far.
FAVOUR, HORIZON = 32, 8
#: The weight of a job that achieves nothing and is far from a proof.
LEAST_WEIGHT = 1 / 4
#: A factor on the weights of a lazy relaxation's jobs, since settling it may not end the call.
RELAXED_STAKE = 1 / 3
#: How much longer a lazy relaxation may run than the last one that was given up.
PATIENCE = 1.5

# What steps cost

#: Building and reducing a problem in the kernels, for each entry or edge.
ENTRY_WORK = 50
#: The same for a pass in Python, such as building a solver's model.
PYTHON_WORK = 1_000
#: The shortest run of a solver library that is worth its import.
SOLVER_TURN = 10_000_000

# Sizes

#: The most vertices, and the most nodes, of the one-word search. More would delay the portfolio.
SMALL_ORDER, SMALL_STEPS = 64, 20_000
#: From this many entries on, greedy bounds do not wait for the reductions.
LARGE_COVER = 200_000
#: The most pairs of a vertex and a member of its ball that are listed at once: 160 MB.
MOST_BALL_ENTRIES = 20_000_000
#: Where balls are listed on demand, a round lists so many entries more than the graph has edges.
BALL_BATCH = 300_000
#: The most rows of a bit matrix, or of a complement: 3 MB and 100 MB.
LARGEST_MATRIX = 5_000
#: A problem that is derived from a graph may have so many entries for each edge, and at least the
#: second number.
DERIVED_GROWTH, DERIVED_ENTRIES = 10, 1_000_000
#: The bytes that one pass of a dynamic program may use.
TABLE_MEMORY = 600_000_000

# Dynamic programs

#: Up to this width a beam's tables stay so small that a pass needs no linear bound.
NARROW_WIDTH = 24
#: The first beam.
FIRST_BEAM = 64
#: The widest frontier of the path dynamic program: a table of 129 MB.
WIDEST_FRONTIER = 17
