"""`python -m sternfit_gui`."""

import sys

from sternfit_gui.app import main

if __name__ == "__main__":
    sys.exit(main())
