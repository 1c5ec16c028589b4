"""The typing rule of each term."""
