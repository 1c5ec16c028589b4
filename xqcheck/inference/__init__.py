"""The typing judgment of the calculus."""
