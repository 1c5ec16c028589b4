declare namespace lib = "urn:example:library";

<lib:shelf/>
