mod append;
mod check;
mod rules;
