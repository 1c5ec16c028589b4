"""Which xqcheck this is, and where it is installed."""

import os

VERSION = "0.1.0"
PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
