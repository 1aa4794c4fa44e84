//! The tests of the sketch and the gauge. They are one program, so that the generic code is compiled once.

mod adopting;
mod bounds;
mod common;
mod doubts;
mod frozen;
mod gauges;
mod input;
mod leaders;
mod loaded;
mod portions;
mod properties;
mod resizing;
mod resources;
mod sorting;
mod theorems;
mod totals;
mod unions;
