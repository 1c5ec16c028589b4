(: flags: --dialect basex :)
declare function local:name($boat as record(name, flag? as xs:string, *)) { $boat?name };
if (local:name({ "name": "Tern", "tons": 3 })) { element div { } } else { (#db:copynode false#) { 1 } },
{ "tons": 3 } +:= { "tons": 4 },
{ "tons": 3, "load": %method fn() { ?tons } },
[1, 2]?[. > 1]
