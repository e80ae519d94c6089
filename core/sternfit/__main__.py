"""`python -m sternfit`."""

import sys

from sternfit.cli import main

if __name__ == "__main__":
    sys.exit(main())
