//! `carb_batch`: from rows to a batch.

use carbonyl4_core::Batch;

use crate::arguments::{Columns, RowReader};
use crate::pg::{Context, Output};

type State = (RowReader, Batch<Context>);

sql_function! {
    fn carb_batch_step(call) {
        let columns = Columns::WITH_OP;
        if columns.is_skipped(call) {
            return Ok(call.arg(0));
        }
        let start = || Ok((RowReader::new(call, columns)?, Batch::new_in(call.aggregate_context())));
        let (datum, (rows, batch)) = call.state_or_start::<State>(start)?;
        rows.read(call, columns, #[inline(always)] |key, op, value| batch.push(key, op, value))?;
        Ok(Some(datum))
    }
}

sql_function! {
    fn carb_batch_final(call) {
        call.state::<State>(0).map(|(_, batch)| Output::encoded(batch)).transpose()
    }
}
