//! The `banter` command.

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    share_one_c_heap();
    banter::command_line()
}

/// glibc would reserve 64 MiB for each thread, though it serves only a few small requests. Under
/// `ulimit -v`, that is address space that a program's values have been promised.
fn share_one_c_heap() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: `mallopt` takes no pointers, and no other thread has started.
    unsafe {
        libc::mallopt(libc::M_ARENA_MAX, 1)
    };
}
