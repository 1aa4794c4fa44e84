//! The functions that users call.

mod alter;
mod ask;
mod create;
mod drop;
mod flush;
mod follow;
mod forget;
mod group_argument;
mod load;
mod owner;
mod read;
mod relocate;
mod site;
mod status;
mod views;
mod write;
