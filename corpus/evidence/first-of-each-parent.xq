declare variable $shelf external;
upper-case($shelf//title[1]),  (: warning: may-be-many "($shelf//title)[1]" :)
upper-case($shelf//title[@lang = "en"][1]/string()),  (: warning: may-be-many "children of each parent" :)
upper-case($shelf//title[@id != "t1"][1]),  (: warning: may-be-many :)
upper-case($shelf//title[@id = "t1"][1]),
upper-case($shelf//title[@xml:id eq "t1"][@lang][1]),
upper-case(($shelf//title)[1]),
upper-case($shelf/descendant::title[1]),
upper-case($shelf//book/title[1]),
count($shelf//title[1])
