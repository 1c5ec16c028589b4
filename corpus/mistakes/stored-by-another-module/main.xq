import module namespace log = "urn:example:log" at "log.xqm";

insert node <entry/> into $log:stored,
insert node <entry/> into $log:draft,   (: warning: lost-update :)
log:store()
