-- From carbonyl4 0.3.0 to 0.4.0. It drops nothing, so whatever depends on the extension stays.

\echo Use "ALTER EXTENSION carbonyl4 UPDATE" to load this file. \quit
