\echo Use "ALTER EXTENSION carbonyl4 UPDATE" to load this file. \quit
