//! Fibers as coroutines: each yields the next to the home, which resumes that.

use std::cell::{Cell, RefCell};
use std::ptr;
use std::rc::Rc;

use corosensei::{Coroutine, CoroutineResult, Yielder};

use super::Fiber;
use crate::runtime::stack::{Shared, Stack};

type Link = *const Coroutines;

#[derive(Default)]
pub struct Coroutines {
    /// The home has none. Each time that it is resumed, it is told where its fiber is.
    coroutine: Option<RefCell<Coroutine<Link, Link, (), Shared>>>,
    yielder: Cell<*const Yielder<Link, Link>>,
}

impl Fiber for Coroutines {
    unsafe fn new(stack: Rc<Stack>, _: &Self, body: Box<dyn FnOnce()>) -> Self {
        let coroutine = Coroutine::with_stack(Shared(stack), |yielder, own: Link| {
            // SAFETY: `switch_to` passes the fiber that it has borrowed.
            unsafe { (*own).yielder.set(yielder) };
            body()
        });
        Coroutines { coroutine: Some(coroutine.into()), yielder: Cell::default() }
    }

    #[inline(always)]
    unsafe fn switch_to(&self, mut next: &Self) {
        if self.coroutine.is_some() {
            // SAFETY: we are running, so the yielder is set, and lives further up this stack.
            unsafe { (*self.yielder.get()).suspend(next) };
            return;
        }
        while let Some(coroutine) = &next.coroutine
            && let CoroutineResult::Yield(onward) =
                coroutine.borrow_mut().resume(ptr::from_ref(next))
        {
            // SAFETY: the suspended `switch_to` has borrowed it.
            next = unsafe { &*onward };
        }
    }
}
