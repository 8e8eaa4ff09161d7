//! The well-known words of other languages. Capitals make no difference to any of them.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keyword {
    /// A word or a type before a new variable.
    Declare,
    If,
    ElseIf,
    Else,
    While,
    Until,
    For,
    Repeat,
    Break,
    Continue,
    Pass,
    End,
    Define,
    Class,
    Return,
    Import,
    Try,
    Throw,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Function {
    /// Prints its operands, with spaces between them and a line end after them.
    Print,
    /// Prints, but languages differ about formats and the line end.
    Write,
    /// An English word for printing, which may as well be prose or a name.
    Say,
    Input,
    Length,
    ToText,
    /// Reads digits, or drops a fraction.
    ToInteger,
    ToFloat,
    Code,
    Character,
    Append,
    Range,
    Exit,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Constant {
    True,
    False,
    Nothing,
}

impl Keyword {
    pub fn named(word: &str) -> Option<Keyword> {
        Some(match &*word.to_ascii_lowercase() {
            "let" | "var" | "const" | "local" | "set" | "mut" | "auto" => Keyword::Declare,
            "int" | "long" | "float" | "double" | "string" | "bool" => Keyword::Declare,
            "if" => Keyword::If,
            "elif" | "elsif" | "elseif" => Keyword::ElseIf,
            "else" => Keyword::Else,
            "while" => Keyword::While,
            "until" => Keyword::Until,
            "for" | "foreach" => Keyword::For,
            "repeat" | "loop" | "do" => Keyword::Repeat,
            "break" => Keyword::Break,
            "continue" => Keyword::Continue,
            "pass" => Keyword::Pass,
            "end" | "endif" | "endwhile" | "done" | "fi" => Keyword::End,
            "def" | "function" | "func" | "fun" | "fn" | "lambda" => Keyword::Define,
            "class" => Keyword::Class,
            "return" => Keyword::Return,
            "import" | "from" | "use" | "require" | "include" => Keyword::Import,
            "try" | "except" | "catch" | "finally" => Keyword::Try,
            "raise" | "throw" => Keyword::Throw,
            _ => return None,
        })
    }
}

impl Function {
    pub fn named(name: &str) -> Option<Function> {
        Some(match &*name.to_ascii_lowercase() {
            "print" | "println" | "puts" | "console.log" => Function::Print,
            "system.out.println" | "fmt.println" | "console.writeline" => Function::Print,
            "printf" | "echo" | "io.write" | "sys.stdout.write" => Function::Write,
            "say" | "show" | "display" | "output" | "write" => Function::Say,
            "input" | "raw_input" | "readline" | "gets" | "prompt" | "io.read" => Function::Input,
            "len" | "size" | "strlen" => Function::Length,
            "str" | "string" | "tostring" => Function::ToText,
            "int" | "parseint" | "atoi" => Function::ToInteger,
            "float" | "parsefloat" => Function::ToFloat,
            "ord" => Function::Code,
            "chr" => Function::Character,
            "append" | "push" => Function::Append,
            "range" => Function::Range,
            "exit" | "quit" | "sys.exit" | "os.exit" => Function::Exit,
            _ => return None,
        })
    }

    pub fn prints(self) -> bool {
        matches!(self, Function::Print | Function::Write | Function::Say)
    }
}

impl Constant {
    pub fn named(word: &str) -> Option<Constant> {
        Some(match &*word.to_ascii_lowercase() {
            "true" => Constant::True,
            "false" => Constant::False,
            "none" | "null" | "nil" | "undefined" => Constant::Nothing,
            _ => return None,
        })
    }
}
