#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| banter_fuzz::front_end("fetlang", bytes));
