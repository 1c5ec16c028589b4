"""Where values come from, which their types do not say. These analyses run only on modules that have a use for them."""
