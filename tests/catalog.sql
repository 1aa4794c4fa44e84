-- One line for each object of the extension. `psql -XAtf tests/catalog.sql >tests/catalog.txt` updates the list.
SELECT concat_ws(' | ',
    CASE WHEN p.oid IS NULL THEN pg_describe_object(classid, objid, 0) ELSE format(
        '%s %s(%s) -> %s', CASE prokind WHEN 'a' THEN 'aggregate' ELSE 'function' END,
        proname, pg_get_function_arguments(p.oid), pg_get_function_result(p.oid)
    ) END,
    CASE provolatile WHEN 'i' THEN 'immutable' WHEN 's' THEN 'stable' WHEN 'v' THEN 'volatile' END,
    CASE proparallel WHEN 's' THEN 'parallel safe' WHEN 'r' THEN 'parallel restricted' WHEN 'u' THEN 'parallel unsafe' END,
    CASE WHEN proisstrict THEN 'strict' END,
    CASE WHEN prosecdef THEN 'security definer' END,
    'cost ' || nullif(procost, 1),
    'rows ' || nullif(prorows, 0),
    CASE WHEN aggcombinefn <> 0 THEN 'combines' END,
    'storage ' || typstorage::text,
    'context ' || castcontext::text,
    obj_description(objid, classid::regclass::name)
) COLLATE "C" AS line
FROM pg_depend
LEFT JOIN pg_proc AS p ON (classid, objid) = ('pg_proc'::regclass, p.oid)
LEFT JOIN pg_aggregate ON aggfnoid = p.oid
LEFT JOIN pg_type AS t ON (classid, objid) = ('pg_type'::regclass, t.oid)
LEFT JOIN pg_cast AS c ON (classid, objid) = ('pg_cast'::regclass, c.oid)
WHERE (refclassid, refobjid) = ('pg_extension'::regclass, (SELECT oid FROM pg_extension WHERE extname = 'carbonyl4'))
    AND deptype = 'e'
    -- Array types and the row types of views are members from PostgreSQL 17 on.
    AND coalesce(typelem, 0) = 0 AND typname IS DISTINCT FROM 'carbonyl4_monitors'
ORDER BY line
