import module namespace parts = "urn:example:parts" at "parts.xqm";

parts:of(1), parts:name(1)
