(: flags: --language 4.0 :)
char("nbsp") || char("\n") || char(0x25EF),
char("NBSP"),   (: warning: always-fails FOCH0005 :)
parse-integer("-ff_ff", 16),
parse-integer("1.5"),   (: warning: always-fails FORG0012 :)
parse-QName("Q{urn:a}b"),
parse-QName("a*b"),   (: warning: always-fails FOCA0002 :)
divide-decimals(1, 0),   (: warning: always-fails FOAR0001 :)
build-dateTime({ "year": 2024, "month": 2, "day": 29 }),
build-dateTime(dateTime-record(2023, 2, 29)),   (: warning: always-fails FORG0001 :)
build-dateTime({ "year": 2024, "day": 1 }),   (: warning: always-fails FODT0005 :)
parse-csv("a;b", { "separator": ";" }),
parse-csv("a::b", { "separator": "::" })   (: warning: always-fails FOCV0002 :)
