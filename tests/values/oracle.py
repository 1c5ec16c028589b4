"""Saxon's outcome for an expression, written as `expressions.outcome` writes ours."""

import re

from xqcheck.values.casting import cast
from xqcheck.values.hierarchy import BASE_OF
from xqcheck.values.model import Atomic

TYPE_NAME = " else ".join(f"if ($item instance of xs:{name}) then '{name}'" for name in reversed(BASE_OF)) + " else ''"
STYLESHEET = f"""
<stylesheet xmlns="http://www.w3.org/1999/XSL/Transform" version="3.0" xmlns:t="urn:test"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map">
  <function name="t:describe" visibility="public">
    <param name="items"/>
    <sequence select="string-join(for $item in $items return
      if ($item instance of array(*)) then
        '[' || string-join((1 to Q{{http://www.w3.org/2005/xpath-functions/array}}size($item)) ! t:describe($item(.)),
          '; ') || ']'
      else if ($item instance of map(*)) then
        '{{' || string-join(sort(map:keys($item) ! (t:describe(.) || '=' || t:describe($item(.)))), '; ') || '}}'
      else ({TYPE_NAME}) || ':' || $item, ', ')"/>
  </function>
  <function name="t:describe-member" visibility="public">
    <param name="array"/>
    <sequence select="t:describe($array(1))"/>
  </function>
</stylesheet>"""


class Oracle:
    def __init__(self, saxonche):
        self.failure = saxonche.PySaxonApiError
        self.processor = saxonche.PySaxonProcessor(license=False)
        self.processor.set_configuration_property("http://saxon.sf.net/feature/allowedProtocols", "file")
        self.describer = self.processor.new_xslt30_processor().compile_stylesheet(stylesheet_text=STYLESHEET)

    def outcome(self, expression):
        query = self.processor.new_xquery_processor()
        try:
            value = query.run_query_to_value(query_text=f"[({expression})]", encoding="utf-8")
        except self.failure as error:
            code = re.search(r"\b(?!SX)[A-Z]{4}\d{4}\b", str(error))
            return code[0] if code else "error"
        return self.describer.call_function_returning_value("{urn:test}describe-member", [value]).head.string_value


def agree(ours, theirs):
    """Of two errors either may be raised. Saxon may narrow a value's type, and spell a double with other digits."""
    return ours == "undecided" or normalised(ours) == normalised(theirs)


def normalised(description):
    if re.fullmatch(r"[A-Z]{4}\d{4}", description):
        return "error"
    description = re.sub(
        r"(double|float):([-\d.E]+)(?!INF)",
        lambda match: cast(Atomic("string", match[2]), match[1]).text + match[1],
        description,
    )
    return description.replace("dateTimeStamp:", "dateTime:").replace("integer:", "decimal:")
