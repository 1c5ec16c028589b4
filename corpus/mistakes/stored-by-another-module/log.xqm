module namespace log = "urn:example:log";

declare variable $log:stored := <log/>;
declare variable $log:draft := <log/>;
declare %updating function log:store() { put($log:stored, "log.xml") };
