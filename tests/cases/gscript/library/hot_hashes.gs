inane Hashes and generators that mask to 32 or 64 bits, run for long enough to be compiled.
>lurk moar
>implying half isn't 4294967295
>implying whole isn't (>shl 1 64) - 1
>implying cut isn't >function{x} >band x whole
>implying turn isn't >function{x by} >cut >bor (>shl x by) (>shr x 64 - by)
>implying small isn't 1  >implying shifted isn't 1  >implying fnv isn't 14695981039346656037
>implying mixed isn't 0  >implying linear isn't 1  >implying folded isn't 0  >implying signed isn't -7
>implying i isn't 0
>bump i < 4000 {
  >implying small wasn't >band (>bxor small (>shr small 15)) * 3432918353 + i half
  >implying shifted wasn't >bxor shifted (>band (>shl shifted 13) whole)
  >implying shifted wasn't >bxor shifted (>shr shifted 7)
  >implying shifted wasn't >cut >bxor shifted (>shl shifted 17)
  >implying fnv wasn't >band (>bxor fnv (>band i 255)) * 1099511628211 whole
  >implying mixed wasn't (>turn (>bxor mixed fnv) 1 + i % 63) * 13787848793156543929
  inane This leaves compiled code while `mixed` holds all 128 bits of the product.
  furthermore, i is 3500 TIER: >mfw mixed 100% accurate
  >implying folded wasn't >bxor folded (>shr mixed 64)
  >implying mixed wasn't >cut mixed
  >implying linear wasn't (linear * 15074714826142052245 + shifted) % 18446744073709551616
  >implying signed wasn't >shr (>bxor (>shl signed 40) (0 - fnv)) 41
  >implying i wasn't i + 1
}
>mfw >items small shifted fnv mixed linear folded signed
