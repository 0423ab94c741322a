mod problems;
mod rules;
mod structures;
