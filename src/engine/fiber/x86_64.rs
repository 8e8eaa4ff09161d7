//! Fibers that switch by exchanging the stack pointer.
//!
//! A suspended fiber is just that pointer. The word there is the address to go on from.

use std::arch::asm;
use std::cell::Cell;
use std::rc::Rc;

use super::Fiber;
use crate::runtime::stack::Stack;

#[derive(Default)]
#[repr(C)]
pub struct Direct {
    /// Where the suspended fiber's stack ends. It is the first field, where the switch finds it.
    stack_pointer: Cell<usize>,
    home: *const Direct,
    body: Cell<Option<Box<dyn FnOnce()>>>,
    _stack: Option<Rc<Stack>>,
}

impl Fiber for Direct {
    unsafe fn new(stack: Rc<Stack>, home: &Self, body: Box<dyn FnOnce()>) -> Self {
        // `start` finds the stack aligned as after a call, and a backtrace ends at the zero.
        let frame = [start as *const () as usize, 0];
        let place = stack.middle() - size_of_val(&frame);
        // SAFETY: machine frames grow down from the middle, which is aligned to a cache line.
        unsafe { (place as *mut [usize; 2]).write(frame) };
        Direct { stack_pointer: place.into(), home, body: Some(body).into(), _stack: Some(stack) }
    }

    #[inline(always)]
    unsafe fn switch_to(&self, next: &Self) {
        // SAFETY: by the caller's promise `next` is suspended here or is new, so its stack holds
        // what this expects. The compiler saves what is declared clobbered; `rbp` and `rbx` cannot be.
        unsafe {
            asm!(
                "push rbp",
                "push rbx",
                "lea rax, [rip + 2f]",
                "push rax",
                "mov [rsi], rsp",
                "mov rsp, [rdi]",
                "pop rax",
                "jmp rax",
                "2:",
                "pop rbx",
                "pop rbp",
                in("rsi") self,
                in("rdi") next,
                lateout("r12") _, lateout("r13") _, lateout("r14") _, lateout("r15") _,
                clobber_abi("sysv64"),
            );
        }
    }
}

/// The switch leaves the new fiber in the register of the first argument.
extern "sysv64" fn start(fiber: &Direct) -> ! {
    fiber.body.take().expect("a fiber starts once")();
    // SAFETY: this fiber is running, and its home was promised to stay.
    unsafe { fiber.switch_to(&*fiber.home) };
    unreachable!("a fiber that has ended is not switched to")
}
