//! Ends a profile. The profiler knows only spans, so for its page it is told how to colour them.

use super::{Error, Section, Session};
use crate::profile::{Colours, Profile, Profiler};
use crate::source::SourceFile;

impl Session {
    /// Given the sections of the program, the profile can also be written as a page.
    pub(crate) fn finish_profile(
        &mut self,
        profiler: Profiler,
        failure: Option<&Error>,
        page: Option<&[Section]>,
    ) -> Option<Profile> {
        let failure = failure.and_then(|it| it.diagnostics().first()).map(|it| match &it.place {
            Some(place) => format!("{}:{}: {}", place.file, place.line, it.message),
            None => it.message.clone(),
        });
        let colour = page.map(|sections| |file: &SourceFile| colours(file, sections));
        profiler.finish(&mut self.engine, failure, colour.as_ref().map(|it| it as _))
    }
}

fn colours(file: &SourceFile, sections: &[Section]) -> Colours {
    let own = sections.iter().filter(|it| it.input.file.span() == file.span());
    let mut parts: Vec<_> = own.map(|it| (it.language, file.range(it.input.span))).collect();
    if parts.is_empty() {
        // A file that was borrowed is in one of the languages of the program.
        let languages = sections.iter().map(|it| it.language);
        let best = languages.max_by_key(|language| language.ask(|it| it.recognise(file.text())));
        parts.extend(best.map(|language| (language, 0..file.text().len())));
    }
    let mut colours = Colours::new();
    for (language, part) in parts {
        let within = language.ask(|it| it.highlight(&file.text()[part.clone()])).into_iter();
        colours
            .extend(within.map(|(at, class)| (part.start + at.start..part.start + at.end, class)));
    }
    colours
}
