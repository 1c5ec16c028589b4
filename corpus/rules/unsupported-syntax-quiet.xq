xquery version "3.1";
"untitled"
