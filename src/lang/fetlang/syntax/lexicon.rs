//! Fetlang's fixed words: keyphrases, pronouns and the names of modules.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyphrase {
    Have,
    Make,
    Times,
    If,
    Otherwise,
    While,
    Until,
    Bind,
    To,
    Safeword,
    Verb(Verb),
    Relation(Relation),
    Pronoun(Pronoun),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    Lick,
    Spank,
    Worship,
    Flog,
    Tickle,
    Moan,
    Scream,
    TieUp,
    Hogtie,
    Torture,
    Obey,
    Demand,
    Serve,
    AssertEquality,
    AssertDominance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Is,
    IsNot,
    Submissive,
    Dominant,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pronoun {
    pub word: &'static str,
    pub gender: Gender,
    pub is_reflexive: bool,
    pub possession: Possession,
}

/// Whether a pronoun is followed by something owned, as in `his boots`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Possession {
    Never,
    Optional,
    Required,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gender {
    NoneYet,
    Male,
    Female,
    Neutral,
    Nonperson,
    /// No pronoun has it.
    NotApplicable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Module {
    Assertiveness,
    Constants,
    Fractions,
    Obedience,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Modules(u8);

const WORDS: [(&str, Keyphrase); 30] = [
    ("have", Keyphrase::Have),
    ("make", Keyphrase::Make),
    ("times", Keyphrase::Times),
    ("time", Keyphrase::Times),
    ("if", Keyphrase::If),
    ("otherwise", Keyphrase::Otherwise),
    ("while", Keyphrase::While),
    ("until", Keyphrase::Until),
    ("bind", Keyphrase::Bind),
    ("to", Keyphrase::To),
    ("call safeword", Keyphrase::Safeword),
    ("lick", Keyphrase::Verb(Verb::Lick)),
    ("spank", Keyphrase::Verb(Verb::Spank)),
    ("worship", Keyphrase::Verb(Verb::Worship)),
    ("flog", Keyphrase::Verb(Verb::Flog)),
    ("tickle", Keyphrase::Verb(Verb::Tickle)),
    ("moan", Keyphrase::Verb(Verb::Moan)),
    ("scream", Keyphrase::Verb(Verb::Scream)),
    ("tie up", Keyphrase::Verb(Verb::TieUp)),
    ("hogtie", Keyphrase::Verb(Verb::Hogtie)),
    ("torture", Keyphrase::Verb(Verb::Torture)),
    ("obey", Keyphrase::Verb(Verb::Obey)),
    ("demand obedience of", Keyphrase::Verb(Verb::Demand)),
    ("serve", Keyphrase::Verb(Verb::Serve)),
    ("assert equality with", Keyphrase::Verb(Verb::AssertEquality)),
    ("assert dominance over", Keyphrase::Verb(Verb::AssertDominance)),
    ("is", Keyphrase::Relation(Relation::Is)),
    ("is not", Keyphrase::Relation(Relation::IsNot)),
    ("is submissive to", Keyphrase::Relation(Relation::Submissive)),
    ("is dominant towards", Keyphrase::Relation(Relation::Dominant)),
];

const PRONOUNS: [Pronoun; 15] = [
    Pronoun::objective("him", Gender::Male, Possession::Never),
    Pronoun::objective("his", Gender::Male, Possession::Required),
    Pronoun::reflexive("himself", Gender::Male, Possession::Never),
    Pronoun::reflexive("his own", Gender::Male, Possession::Required),
    Pronoun::objective("her", Gender::Female, Possession::Optional),
    Pronoun::reflexive("herself", Gender::Female, Possession::Never),
    Pronoun::reflexive("her own", Gender::Female, Possession::Required),
    Pronoun::objective("them", Gender::Neutral, Possession::Never),
    Pronoun::objective("their", Gender::Neutral, Possession::Required),
    Pronoun::reflexive("themself", Gender::Neutral, Possession::Never),
    Pronoun::reflexive("their own", Gender::Neutral, Possession::Required),
    Pronoun::objective("it", Gender::Nonperson, Possession::Never),
    Pronoun::objective("its", Gender::Nonperson, Possession::Required),
    Pronoun::reflexive("itself", Gender::Nonperson, Possession::Never),
    Pronoun::reflexive("its own", Gender::Nonperson, Possession::Required),
];

impl Keyphrase {
    /// Every keyphrase with its spelling, those of modules too.
    pub fn all() -> impl Iterator<Item = (&'static str, Keyphrase)> {
        let pronouns = PRONOUNS.iter().map(|&pronoun| (pronoun.word, Keyphrase::Pronoun(pronoun)));
        WORDS.iter().copied().chain(pronouns)
    }

    pub fn spelling(self) -> &'static str {
        match self {
            Keyphrase::Pronoun(pronoun) => pronoun.word,
            _ => WORDS.iter().find(|(_, other)| *other == self).map_or("", |(text, _)| text),
        }
    }

    /// The module without which these are ordinary words.
    pub fn module(self) -> Option<Module> {
        match self {
            Keyphrase::Verb(Verb::Obey | Verb::Demand | Verb::Serve) => Some(Module::Obedience),
            Keyphrase::Verb(Verb::AssertEquality | Verb::AssertDominance) => {
                Some(Module::Assertiveness)
            }
            _ => None,
        }
    }

    pub fn opens_body(self) -> bool {
        use Keyphrase::*;
        matches!(self, If | Otherwise | While | Until | Bind)
    }

    pub fn can_start_statement(self) -> bool {
        use Keyphrase::*;
        self.opens_body() || matches!(self, Have | Make | Safeword | Verb(_))
    }
}

impl Verb {
    pub fn spelling(self) -> &'static str {
        Keyphrase::Verb(self).spelling()
    }

    pub fn is_arithmetic(self) -> bool {
        matches!(self, Verb::Lick | Verb::Spank | Verb::Worship | Verb::Flog | Verb::Tickle)
    }
}

impl Relation {
    pub fn spelling(self) -> &'static str {
        Keyphrase::Relation(self).spelling()
    }
}

impl Pronoun {
    /// Not a keyphrase, so that it can be part of a name. It counts only as a whole operand.
    pub const THEY: Pronoun = Pronoun::objective("they", Gender::Neutral, Possession::Never);

    /// The plainest pronoun of a gender: `him` or `himself`.
    pub fn of(gender: Gender, is_reflexive: bool) -> Option<Pronoun> {
        PRONOUNS.into_iter().find(|it| it.gender == gender && it.is_reflexive == is_reflexive)
    }

    const fn objective(word: &'static str, gender: Gender, possession: Possession) -> Pronoun {
        Pronoun { word, gender, is_reflexive: false, possession }
    }

    const fn reflexive(word: &'static str, gender: Gender, possession: Possession) -> Pronoun {
        Pronoun { word, gender, is_reflexive: true, possession }
    }
}

impl Gender {
    pub const WITH_PRONOUNS: [Gender; 4] =
        [Gender::Male, Gender::Female, Gender::Neutral, Gender::Nonperson];

    pub fn name(self) -> &'static str {
        match self {
            Gender::NoneYet => "none yet",
            Gender::Male => "male",
            Gender::Female => "female",
            Gender::Neutral => "neutral",
            Gender::Nonperson => "nonperson",
            Gender::NotApplicable => "N/A",
        }
    }
}

impl Module {
    pub const ALL: [Module; 4] =
        [Module::Assertiveness, Module::Constants, Module::Fractions, Module::Obedience];

    pub fn name(self) -> &'static str {
        match self {
            Module::Assertiveness => "assertiveness",
            Module::Constants => "constants",
            Module::Fractions => "fractions",
            Module::Obedience => "obedience",
        }
    }
}

impl Modules {
    pub const ALL: Modules = Modules(u8::MAX);

    pub fn load(&mut self, module: Module) {
        self.0 |= 1 << module as u8;
    }

    pub fn unload(&mut self, module: Module) {
        self.0 &= !(1 << module as u8);
    }

    pub fn has(self, module: Module) -> bool {
        self.0 & 1 << module as u8 != 0
    }
}
