//! How much memory and address space the system lets this process have.

use std::fs::File;
use std::os::unix::fs::FileExt;
use std::path::Path;
use std::sync::OnceLock;

/// The machine's memory, or its container's if that is less.
pub fn installed_memory() -> usize {
    // SAFETY: `sysconf` takes no pointers.
    let pages = unsafe { libc::sysconf(libc::_SC_PHYS_PAGES) };
    let machine = usize::try_from(pages).map_or(usize::MAX, |it| it.saturating_mul(page_size()));
    let groups = std::fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    limit_files(&groups)
        .filter_map(|file| std::fs::read_to_string(file).ok()?.trim().parse().ok())
        .fold(machine, usize::min)
}

pub fn page_size() -> usize {
    // SAFETY: `sysconf` takes no pointers.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

/// The lower of `ulimit -v` and `ulimit -d`, if either is set. Both count what is only reserved.
pub fn address_space() -> Option<usize> {
    static LIMIT: OnceLock<Option<usize>> = OnceLock::new();
    let read = |resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: the pointer is to one `rlimit`.
        unsafe { libc::getrlimit(resource, &mut limit) };
        (limit.rlim_cur != libc::RLIM_INFINITY).then_some(limit.rlim_cur as usize)
    };
    // Other systems do not count mappings as data.
    let data = || read(libc::RLIMIT_DATA).filter(|_| cfg!(target_os = "linux"));
    *LIMIT.get_or_init(|| read(libc::RLIMIT_AS).into_iter().chain(data()).min())
}

/// How much of the process is in memory, on a system that tells.
pub struct ResidentSize(File);

impl ResidentSize {
    pub fn open() -> Option<ResidentSize> {
        File::open("/proc/self/statm").ok().map(ResidentSize)
    }

    pub fn read(&self) -> Option<usize> {
        let mut line = [0; 160];
        let length = self.0.read_at(&mut line, 0).ok()?;
        let pages: usize = str::from_utf8(&line[..length]).ok()?.split(' ').nth(1)?.parse().ok()?;
        Some(pages * page_size())
    }
}

/// Where the limits of the process's own control groups, and of those above them, may be found.
fn limit_files(groups: &str) -> impl Iterator<Item = String> {
    let memberships = groups.lines().filter_map(|line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let is_for_memory = controllers.split(',').any(|name| name == "memory");
        match controllers {
            "" => Some(("/sys/fs/cgroup", group, "memory.max")),
            _ => is_for_memory.then_some(("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes")),
        }
    });
    memberships.flat_map(|(root, group, file)| {
        let folders = Path::new(group).ancestors().filter_map(Path::to_str);
        folders.map(move |folder| format!("{root}{}/{file}", folder.trim_end_matches('/')))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn limits_are_looked_for_from_the_process_s_own_group_upwards() {
        let groups = "5:cpu,cpuacct:/other\n4:hugetlb,memory:/jobs/7\n0::/user\n";
        let expected = [
            "/sys/fs/cgroup/memory/jobs/7/memory.limit_in_bytes",
            "/sys/fs/cgroup/memory/jobs/memory.limit_in_bytes",
            "/sys/fs/cgroup/memory/memory.limit_in_bytes",
            "/sys/fs/cgroup/user/memory.max",
            "/sys/fs/cgroup/memory.max",
        ];
        assert!(limit_files(groups).eq(expected));
    }
}
