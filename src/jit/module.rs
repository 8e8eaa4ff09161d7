//! A Cranelift module for the host, which frees its code when it is dropped.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::sync::OnceLock;

use cranelift::codegen::ir::FuncRef;
use cranelift::codegen::isa::{CallConv, OwnedTargetIsa};
use cranelift::prelude::*;
use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::{FuncId, Module as _, ModuleError};

use super::Refusal;
use super::origins::Layout;

pub struct Module {
    inner: ManuallyDrop<JITModule>,
    pub is_kept: Cell<bool>,
}

/// What Cranelift made of one function.
pub struct Defined {
    pub bytes: usize,
    pub frame_bytes: usize,
    pub layout: Layout,
    pub listing: Option<Listing>,
}

pub struct Listing {
    pub clif: String,
    /// Cranelift's own view of the machine code.
    pub machine: String,
}

/// A signature in the convention that allows tail calls, which all compiled code uses.
pub fn tail_signature(parameters: impl IntoIterator<Item = Type>) -> Signature {
    let (params, returns) =
        (parameters.into_iter().map(AbiParam::new).collect(), vec![AbiParam::new(types::I64); 2]);
    Signature { params, returns, call_conv: CallConv::Tail }
}

impl Module {
    pub fn new() -> Result<Module, Refusal> {
        static HOST: OnceLock<Result<OwnedTargetIsa, String>> = OnceLock::new();
        let isa = HOST.get_or_init(host).clone().map_err(Refusal::Unavailable)?;
        let builder = JITBuilder::with_isa(isa, cranelift_module::default_libcall_names());
        Ok(Module { inner: ManuallyDrop::new(JITModule::new(builder)), is_kept: Cell::new(false) })
    }

    /// A signature of words in the C convention.
    pub fn c_signature(&self, parameters: usize, results: usize) -> Signature {
        let words = |count| vec![AbiParam::new(types::I64); count];
        Signature {
            params: words(parameters),
            returns: words(results),
            ..self.inner.make_signature()
        }
    }

    pub fn declare(&mut self, signature: &Signature) -> Result<FuncId, Refusal> {
        self.inner.declare_anonymous_function(signature).map_err(refusal)
    }

    /// Lets `builder`'s function call `callee`. Only a function is sure to be near itself: two in
    /// one module may lie further apart than a relative call reaches.
    pub fn import(
        &mut self,
        callee: FuncId,
        builder: &mut FunctionBuilder,
        is_itself: bool,
    ) -> FuncRef {
        let reference = self.inner.declare_func_in_func(callee, builder.func);
        builder.func.dfg.ext_funcs[reference].colocated = is_itself;
        reference
    }

    pub fn define<T>(
        &mut self,
        id: FuncId,
        list: bool,
        write: impl FnOnce(&mut Module, &mut FunctionBuilder) -> T,
    ) -> Result<(Defined, T), Refusal> {
        let (mut context, mut scratch) = (self.inner.make_context(), FunctionBuilderContext::new());
        context.func.signature = self.inner.declarations().get_function_decl(id).signature.clone();
        // Labels are stored less a base, and one below it would pass for no label.
        context.func.params.ensure_base_srcloc(codegen::ir::SourceLoc::new(0));
        let mut builder = FunctionBuilder::new(&mut context.func, &mut scratch);
        let written = write(self, &mut builder);
        builder.seal_all_blocks();
        builder.finalize(self.inner.target_config());
        let clif = list.then(|| context.func.display().to_string());
        context.set_disasm(list);
        self.inner.define_function(id, &mut context).map_err(refusal)?;

        let compiled = context.compiled_code().expect("it has just been compiled");
        let defined = Defined {
            bytes: compiled.code_buffer().len(),
            frame_bytes: compiled
                .buffer
                .frame_layout()
                .map_or(0, |layout| layout.frame_to_fp_offset as usize),
            layout: Layout::of(compiled),
            listing: clif
                .map(|clif| Listing { clif, machine: compiled.vcode.clone().unwrap_or_default() }),
        };
        Ok((defined, written))
    }

    /// Makes the code executable.
    pub fn finalize(&mut self) -> Result<(), Refusal> {
        self.inner.finalize_definitions().map_err(refusal)
    }

    pub fn address(&self, id: FuncId) -> usize {
        self.inner.get_finalized_function(id) as usize
    }
}

impl Drop for Module {
    fn drop(&mut self) {
        if self.is_kept.get() {
            return;
        }
        // SAFETY: the module is taken once, and its owner drops it only when its code cannot run.
        unsafe { ManuallyDrop::take(&mut self.inner).free_memory() };
    }
}

fn host() -> Result<OwnedTargetIsa, String> {
    if cfg!(target_arch = "riscv64") {
        return Err("Cranelift cannot check for overflow on RISC-V".into());
    }
    let mut flags = settings::builder();
    let verify = if cfg!(debug_assertions) { "true" } else { "false" };
    let choices = [
        // Cranelift's optimiser would redo the work of ours, and it places each value by its uses,
        // which moves arithmetic that we had hoisted back into loops.
        ("opt_level", "none"),
        ("enable_verifier", verify),
        // Tail calls need frame pointers, and the profiler follows them.
        ("preserve_frame_pointers", "true"),
        ("unwind_info", "false"),
        ("machine_code_cfg_info", "true"),
    ];
    for (name, value) in choices {
        flags.set(name, value).map_err(|error| error.to_string())?;
    }
    let isa = cranelift::native::builder()?.finish(settings::Flags::new(flags));
    isa.map_err(|error| error.to_string())
}

fn refusal(error: ModuleError) -> Refusal {
    match error {
        ModuleError::Allocation { .. } | ModuleError::Backend(_) => {
            Refusal::Unavailable("the system denies executable memory".into())
        }
        ModuleError::Compilation(codegen::CodegenError::Unsupported(what)) => {
            Refusal::Unavailable(what)
        }
        other => {
            debug_assert!(
                !matches!(other, ModuleError::Compilation(codegen::CodegenError::Verifier(_))),
                "{other:?}"
            );
            Refusal::TooLarge
        }
    }
}
