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

/// mimalloc would reserve 1 GiB at a time, which under `ulimit -v` or `-d` may leave none for stacks.
#[cfg(target_os = "linux")]
extern "C" fn reserve_modestly() {
    unsafe extern "C" {
        safe fn mi_option_get(option: libc::c_int) -> libc::c_long;
        safe fn mi_option_set(option: libc::c_int, value: libc::c_long);
    }
    // The crate has no name for this option, which is in KiB. Its usual value confirms the number.
    const ARENA_RESERVE: libc::c_int = 23;
    let is_limited = |resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: the pointer is to one `rlimit`.
        unsafe { libc::getrlimit(resource, &mut limit) };
        limit.rlim_cur != libc::RLIM_INFINITY
    };
    if [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().any(is_limited)
        && mi_option_get(ARENA_RESERVE) == 1 << 20
    {
        mi_option_set(ARENA_RESERVE, 32 << 10);
    }
}

// Rust's own start-up allocates, so `main` would be too late.
// SAFETY: the function only asks the system and sets an option, and needs nothing of Rust's runtime.
#[cfg(target_os = "linux")]
#[used]
#[unsafe(link_section = ".init_array")]
static BEFORE_MAIN: extern "C" fn() = reserve_modestly;
