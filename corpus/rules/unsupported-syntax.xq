xquery version "0.9-ml";   (: error: unsupported-syntax XQST0031 :)
"untitled"
