(: flags: --schema parcel.xsd :)
declare namespace p = "urn:example:parcel";

/p:parcel/Q{urn:example:goods}crate/Q{urn:example:goods}bottle,
/p:parcel/p:crate  (: warning: dead-path :)
