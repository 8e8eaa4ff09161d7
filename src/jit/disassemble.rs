//! Machine code as text. On x86-64 each instruction is matched to its source; elsewhere the
//! listing is Cranelift's own, which has no places.

use std::ops::Range;

use crate::opt::low::SiteId;

pub struct AsmLine {
    pub site: Option<SiteId>,
    pub text: String,
}

#[cfg(target_arch = "x86_64")]
pub(super) fn lines(body: Range<usize>, sites: &[(u32, SiteId)], _fallback: &str) -> Vec<AsmLine> {
    use iced_x86::{Decoder, DecoderOptions, Formatter, IntelFormatter};

    // SAFETY: the range is finalised code, which the caller keeps alive and nobody writes.
    let bytes = unsafe { std::slice::from_raw_parts(body.start as *const u8, body.len()) };
    let mut formatter = IntelFormatter::new();
    let options = formatter.options_mut();
    options.set_hex_prefix("0x");
    options.set_hex_suffix("");
    options.set_uppercase_hex(false);
    options.set_branch_leading_zeros(false);
    options.set_space_after_operand_separator(true);
    // Constants follow the code, and the first reference to one tells where they start.
    let (mut lines, mut constants) = (Vec::new(), u64::MAX);
    for instruction in Decoder::with_ip(64, bytes, 0, DecoderOptions::NONE) {
        if instruction.ip() >= constants {
            break;
        }
        if instruction.is_ip_rel_memory_operand()
            && instruction.mnemonic() != iced_x86::Mnemonic::Lea
        {
            constants = constants.min(instruction.ip_rel_memory_address());
        }
        let mut text = format!("{:5x}  ", instruction.ip());
        formatter.format(&instruction, &mut text);
        let started = sites.partition_point(|&(offset, _)| u64::from(offset) <= instruction.ip());
        lines.push(AsmLine { site: sites[..started].last().map(|&(_, site)| site), text });
    }
    lines
}

#[cfg(not(target_arch = "x86_64"))]
pub(super) fn lines(_: Range<usize>, _: &[(u32, SiteId)], fallback: &str) -> Vec<AsmLine> {
    fallback.lines().map(|line| AsmLine { site: None, text: line.to_owned() }).collect()
}
