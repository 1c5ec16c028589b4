(: flags: --language 4.0 :)
declare type local:side as enum("port", "starboard");
declare type local:loop as array(local:loop);   (: error: XQST0140 :)
declare record local:berth(side as local:side, length as xs:positiveInteger := 10, next as local:berth? := ());
declare function local:length($berth as local:berth) as xs:double { $berth?length };
declare function local:day($when as (xs:date | xs:dateTime)) { string($when) };
local:length(local:berth("port")),
local:length({ "side": <side>port</side>, "length": 4 }),
local:length({ "side": "port" }),   (: error: XPTY0004 "lacks the field" :)
local:length({ "side": "port", "length": 4, "depth": 2 }),   (: error: XPTY0004 "depth" :)
local:berth("aft"),   (: error: XPTY0004 "is not in the enumeration" :)
local:berth("port", 0),   (: error: XPTY0004 :)
local:day(current-date()),
local:day(3),   (: error: XPTY0004 :)
local:berth("port")?side + 1   (: error: XPTY0004 :)
