<loan><due>Friday</date></loan>   (: error: mismatched-tag XQST0118 :)
