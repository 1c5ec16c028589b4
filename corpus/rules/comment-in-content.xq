<menu>(: <dish>eel</dish> :)<dish>soup</dish></menu>,  (: warning: comment-in-content :)
<dish kind="hot (: or cold :)"/>  (: warning: comment-in-content :)
