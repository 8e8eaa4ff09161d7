//! Machine code as text. On x86-64 each instruction is matched to its source; elsewhere the
//! listing is Cranelift's own, which has no places.

use super::{MachineCode, Origin};

pub(super) const NEEDS_LISTING: bool = cfg!(not(target_arch = "x86_64"));

pub struct AsmLine {
    /// The instruction's offset in the function's body.
    pub offset: Option<u32>,
    pub origin: Option<Origin>,
    pub flow: Flow,
    /// The offset that it may jump to.
    pub target: Option<u32>,
    pub text: String,
}

/// Where control may go from an instruction.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(not(target_arch = "x86_64"), expect(dead_code))]
pub enum Flow {
    Branch,
    Call,
    Other,
}

#[cfg(target_arch = "x86_64")]
pub(super) fn lines(MachineCode { body, origins, .. }: &MachineCode) -> Vec<AsmLine> {
    use iced_x86::{Decoder, DecoderOptions, Formatter, IntelFormatter, Mnemonic};

    // SAFETY: the range is finalised code, which the borrow keeps alive and nobody writes.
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
        if instruction.is_ip_rel_memory_operand() && instruction.mnemonic() != Mnemonic::Lea {
            constants = constants.min(instruction.ip_rel_memory_address());
        }
        let (offset, mut text) = (instruction.ip() as u32, String::new());
        formatter.format(&instruction, &mut text);
        let target = Some(instruction.near_branch_target() as u32).filter(|&it| it != 0);
        let flow = match instruction.mnemonic() {
            Mnemonic::Call => Flow::Call,
            Mnemonic::Jmp => Flow::Other,
            _ if target.is_some() => Flow::Branch,
            _ => Flow::Other,
        };
        lines.push(AsmLine {
            offset: Some(offset),
            origin: origins.at(offset),
            flow,
            target,
            text,
        });
    }
    lines
}

#[cfg(not(target_arch = "x86_64"))]
pub(super) fn lines(code: &MachineCode) -> Vec<AsmLine> {
    let line = |text: &str| AsmLine {
        offset: None,
        origin: None,
        flow: Flow::Other,
        target: None,
        text: text.into(),
    };
    code.listing.iter().flat_map(|listing| listing.lines()).map(line).collect()
}
