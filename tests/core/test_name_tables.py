import gc

import xqcheck
from xqcheck.base.names import QName
from xqcheck.syntax.lexer.characters import name_parts
from xqcheck.types.interning import sweep


def test_a_sweep_frees_the_names_of_old_texts():
    assert not xqcheck.check(text="<local:typed-halfway/>")
    sweep()
    assert not any(type(each) is QName and each.local == "typed-halfway" for each in gc.get_objects())
    assert name_parts.cache_info().currsize == 0
