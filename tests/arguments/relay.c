/*
 * Runs an aggregate through its support functions, as an extension that pushes aggregates to other servers does: each
 * call has a new FmgrInfo without fn_expr, and the context of the outer aggregate.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_aggregate.h"
#include "catalog/pg_type.h"
#include "executor/executor.h"
#include "fmgr.h"
#include "utils/syscache.h"

PG_MODULE_MAGIC;

typedef struct
{
	FormData_pg_aggregate aggregate;
	NullableDatum inner;
} State;

static NullableDatum
invoke(Oid function, Node *context, int count, const NullableDatum *arguments)
{
	LOCAL_FCINFO(call, FUNC_MAX_ARGS);
	FmgrInfo	site;
	Datum		result;

	fmgr_info(function, &site);
	if (site.fn_strict && arguments[0].isnull)
		return arguments[0];
	InitFunctionCallInfoData(*call, &site, count, InvalidOid, context, NULL);
	memcpy(call->args, arguments, count * sizeof(NullableDatum));
	result = FunctionCallInvoke(call);
	return (NullableDatum) {result, call->isnull};
}

/* The fields of the row in argument `index`, or else that argument alone. */
static int
spread(FunctionCallInfo fcinfo, int index, NullableDatum *into)
{
	HeapTupleHeader row;

	into[0] = fcinfo->args[index];
	if (get_fn_expr_argtype(fcinfo->flinfo, index) != RECORDOID)
		return 1;
	row = PG_GETARG_HEAPTUPLEHEADER(index);
	for (int i = 0; i < HeapTupleHeaderGetNatts(row); i++)
		into[i].value = GetAttributeByNum(row, i + 1, &into[i].isnull);
	return HeapTupleHeaderGetNatts(row);
}

static State *
state_of(FunctionCallInfo fcinfo)
{
	MemoryContext group;
	HeapTuple	row;
	State	   *state;

	if (!PG_ARGISNULL(0))
		return (State *) PG_GETARG_POINTER(0);
	AggCheckCallContext(fcinfo, &group);
	state = MemoryContextAllocZero(group, sizeof(State));
	row = SearchSysCache1(AGGFNOID, PG_GETARG_DATUM(1));
	state->aggregate = *(Form_pg_aggregate) GETSTRUCT(row);
	state->inner.isnull = true;
	ReleaseSysCache(row);
	return state;
}

static Datum
returned(FunctionCallInfo fcinfo, NullableDatum result)
{
	fcinfo->isnull = result.isnull;
	return result.value;
}

PG_FUNCTION_INFO_V1(relay_step);
Datum
relay_step(PG_FUNCTION_ARGS)
{
	State	   *state = state_of(fcinfo);
	NullableDatum arguments[FUNC_MAX_ARGS] = {state->inner};
	int			count = 1 + spread(fcinfo, 2, arguments + 1);

	state->inner = invoke(state->aggregate.aggtransfn, fcinfo->context, count, arguments);
	PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(relay_serialize);
Datum
relay_serialize(PG_FUNCTION_ARGS)
{
	State	   *state = state_of(fcinfo);

	return returned(fcinfo, invoke(state->aggregate.aggserialfn, fcinfo->context, 1, &state->inner));
}

PG_FUNCTION_INFO_V1(relay_combine);
Datum
relay_combine(PG_FUNCTION_ARGS)
{
	State	   *state = state_of(fcinfo);
	NullableDatum sent[2] = {fcinfo->args[2]};
	NullableDatum both[2] = {state->inner, invoke(state->aggregate.aggdeserialfn, fcinfo->context, 2, sent)};

	state->inner = invoke(state->aggregate.aggcombinefn, fcinfo->context, 2, both);
	PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(relay_final);
Datum
relay_final(PG_FUNCTION_ARGS)
{
	State	   *state = state_of(fcinfo);

	return returned(fcinfo, invoke(state->aggregate.aggfinalfn, fcinfo->context, 1, &state->inner));
}

/* Calls a plain function in the same way. */
PG_FUNCTION_INFO_V1(relay_call);
Datum
relay_call(PG_FUNCTION_ARGS)
{
	NullableDatum arguments[FUNC_MAX_ARGS];
	int			count = spread(fcinfo, 1, arguments);

	return returned(fcinfo, invoke(PG_GETARG_OID(0), NULL, count, arguments));
}
