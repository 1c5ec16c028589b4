"""The typing of calls to declared functions."""
