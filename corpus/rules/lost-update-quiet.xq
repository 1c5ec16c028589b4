declare updating function local:clear($list) { delete node $list/* };

let $list := <list/> return (insert node <item/> into $list, put($list, "list.xml")),
let $list := (/list, <list/>)[1] return insert node <item/> into $list,
put(copy $list := <list><item/></list> modify local:clear($list) return $list, "empty.xml")
