name: EXTRACT CACHE ATTRIBUTE
operation: extract_cache_attribute
rule: >-
  The last byte of the address names an attribute, a level and a type of cache, and the model gives the answer. A
  reserved attribute gives all ones.
allowances: [model]
restricted: [constrained]
instructions:
  ECAG: {opcode: EB4C, format: RSY-a, facility: general-ext,
         operands: [R1 out gr u64, R3 in gr x64, S2 in code u24 later=0xFFFF00]}
examples:
  - {insn: ECAG, in: [0, 0xF0], out: [-1]}
