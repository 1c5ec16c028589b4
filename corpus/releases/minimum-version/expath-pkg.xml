<package xmlns="http://expath.org/ns/pkg"><dependency processor="http://exist-db.org" semver-min="5.0.0"/></package>
