//! Finding a dict's entry: a short loop along one chain, which calls nothing.

use cranelift::prelude::*;

use super::Lowering;
use crate::ir::NodeId;
use crate::jit::entries::WORD;
use crate::opt::low::{Field, Half};
use crate::runtime::ShortStr;
use crate::runtime::dict::{END_OF_CHAIN, Entry};

impl Lowering<'_, '_> {
    pub(super) fn bucket(&mut self, buckets: Value, hash: Value, mask: Value) -> Value {
        let index = self.builder.ins().band(hash, mask);
        let offset = self.builder.ins().ishl_imm_s(index, i64::from(size_of::<u32>().ilog2()));
        self.builder.ins().iadd(buckets, offset)
    }

    pub(super) fn entry(&mut self, entries: Value, number: Value) -> Value {
        const _: () = assert!(size_of::<Entry>().is_power_of_two());
        let offset = self.builder.ins().ishl_imm_s(number, i64::from(size_of::<Entry>().ilog2()));
        self.builder.ins().iadd(entries, offset)
    }

    pub(super) fn search(&mut self, inst: NodeId) -> Value {
        let form = self.unit.op(inst).searches().expect("it is a search");
        let operands = self.operands(inst);
        let (entries, first, word) = (operands[0], operands[1], operands[2]);
        let [start, next, done] = std::array::from_fn(|_| self.builder.create_block());
        let number = self.builder.append_block_param(start, WORD);
        self.builder.ins().jump(start, &[first.into()]);

        self.builder.switch_to_block(start);
        let short = self.builder.ins().ireduce(types::I32, number);
        let is_entry =
            self.builder.ins().icmp_imm_s(IntCC::NotEqual, short, i64::from(END_OF_CHAIN as i32));
        self.go_on_if(is_entry, done);
        let entry = self.entry(entries, number);
        let held = self.field(Field::DigestWord, entry);
        let has_word = self.builder.ins().icmp(IntCC::Equal, held, word);
        self.go_on_if(has_word, next);
        let held = self.field(Field::DigestForm, entry);
        let mut is_key = self.builder.ins().icmp_imm_s(IntCC::Equal, held, i64::from(form.0));
        if let Some(&string) = operands.get(3) {
            self.go_on_if(is_key, next);
            let key = self.field(Field::Key(Half::Bits), entry);
            // Neither a whole digest nor the very same string needs comparing.
            let is_hash = self.builder.ins().sshr_imm_s(word, 63);
            let is_other = self.builder.ins().bxor(key, string);
            let needs_comparing = self.builder.ins().band(is_hash, is_other);
            self.go_on_if(needs_comparing, done);
            is_key = self.is_same_short_string(key, string);
        }
        self.builder.ins().brif(is_key, done, &[], next, &[]);

        self.builder.switch_to_block(next);
        let following = self.field(Field::Next, entry);
        self.builder.ins().jump(start, &[following.into()]);

        self.builder.switch_to_block(done);
        number
    }

    /// One of the two is short. If the other is not, their lengths or widths differ.
    fn is_same_short_string(&mut self, a: Value, b: Value) -> Value {
        let words = (0..ShortStr::LONGEST).step_by(8).map(Field::ShortWord);
        let mut difference = None;
        for field in [Field::Runes, Field::Width].into_iter().chain(words) {
            let [ours, theirs] = [a, b].map(|string| self.field(field, string));
            let bits = self.builder.ins().bxor(ours, theirs);
            difference = Some(difference.map_or(bits, |it| self.builder.ins().bor(it, bits)));
        }
        self.builder.ins().icmp_imm_s(IntCC::Equal, difference.expect("there are fields"), 0)
    }

    fn field(&mut self, field: Field, holder: Value) -> Value {
        self.load(field, (holder, field.layout().offset as i32))
    }

    fn go_on_if(&mut self, condition: Value, otherwise: Block) {
        let onward = self.builder.create_block();
        self.builder.ins().brif(condition, onward, &[], otherwise, &[]);
        self.builder.switch_to_block(onward);
    }
}
