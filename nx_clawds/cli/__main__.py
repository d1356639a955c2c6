"""``python -m nx_clawds.cli`` is the command ``clawds``."""

from nx_clawds.cli import main

if __name__ == "__main__":
    main(prog_name="clawds")
