# Bugs that the suite finds in Hercules: floating point. The causes are model-labelled.
emulator: Hercules
findings:

  - id: hercules-pfpo-missing
    title: PFPO is claimed but missing
    rule: Facility bit 44 says that it is there.
    does: It gives an operation exception.
    versions: [hercules 3.13]
    matches:
      - {instruction: 'PFPO', symptom: '.*found 8?1'}
    case: '{"name":"PFPO/pfpo-missing/0","code":"010a","initial":{"r0":"d037a4f001050808","r1":"77c2299c6f68cfdd","f4":"365e6bd4fbe32d34","cc":2},"expect":{"r1":"77c2299c00000000","f0":"4ab0b84400000000","ia":"20002","cc":0},"facilities":[44]}'

  - id: hercules-pfpo-results
    title: PFPO gives wrong results for most conversions
    rule: >-
      The result is correctly rounded and keeps its sign, an exception that does not trap sets CC 1, and a short
      result leaves the right half of register 0 alone.
    does: >-
      Signs are lost, a DFP zero becomes a nonzero number, inexact results leave CC 0, traps are not taken, and the
      right half is cleared.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'PFPO'}
    case: '{"name":"PFPO/pfpo-results/0","code":"010a","initial":{"r0":"d037a4f001050808","r1":"77c2299c6f68cfdd","f0":"3f63aa746ba32906","f4":"365e6bd4fbe32d34"},"expect":{"r1":"77c2299c00000000","f0":"4ab0b8446ba32906","ia":"20002"},"facilities":[44]}'

  - id: hercules-mxdr-register
    title: MXDR puts the low-order part in the wrong register
    rule: It goes in R1 plus 2.
    does: It goes in R1 plus 1.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'MXDR'}
    case: '{"name":"MXDR/mxdr-register/0","code":"2781","initial":{"f1":"c67889e28bc54652","f8":"c58f93c727c6852c"},"expect":{"f8":"4b439a9a7f130a12","f10":"3d664d9664dcb018","ia":"20002"}}'

  - id: hercules-ldxr-rounding
    title: LDXR rounds on the wrong bit
    rule: The leftmost bit of the low-order fraction decides.
    does: It rounds up when that bit is zero, and not when it is one.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'LDXR'}
    case: '{"name":"LDXR/ldxr-rounding/0","code":"252c","initial":{"f12":"c1bcadcf4a887000","f14":"b300000000000000"},"expect":{"f2":"c1bcadcf4a887000","ia":"20002"}}'

  - id: hercules-lxer-characteristic
    title: LXER gives a wrong low-order characteristic
    rule: It is 14 less than the high-order one.
    does: It is always 72 hex.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'LXER'}
    case: '{"name":"LXER/lxer-characteristic/0","code":"b3260016","initial":{"f6":"457f38206eaad2b9"},"expect":{"f1":"457f382000000000","f3":"3700000000000000","ia":"20004"}}'

  - id: hercules-cgxr-limits
    title: CGXR loses the last digits, and misses an overflow that rounding causes
    rule: Every digit counts in rounding, and a result out of range is the nearest limit with CC 3.
    does: A last digit alone does not round away, and 2 to the 64 less a fraction becomes zero.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'CGXR'}
    case: '{"name":"CGXR/cgxr-limits/0","code":"b3ca6089","initial":{"f9":"45840a6000000000","f11":"3700000000000001"},"expect":{"r8":"840a7","ia":"20004","cc":2},"facilities":[2]}'

  - id: hercules-hfp-fused
    title: HFP MULTIPLY AND ADD is not exact, and never interrupts
    rule: The exact sum is truncated once, and a characteristic out of range is an exception.
    does: The last digit can be one too small, and an overflow runs into the sign with no interruption.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'M[AS][DE]R?'}
    case: '{"name":"MAER/hfp-fused/0","code":"b32e6059","initial":{"f5":"c2ec34e3dc5eded9","f6":"c52a0000ee00cb7c","f9":"48a71fc01403fc8d"},"expect":{"f6":"ca9a33ceee00cb7c","ia":"20004"},"facilities":[20]}'

  - id: hercules-myhr-pair
    title: MYHR wants a register pair
    rule: Its result is long, so any register will do.
    does: Registers 2, 3, 6, 7 and the like give a specification exception.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'MYHR', symptom: '.*found 8?6'}
    case: '{"name":"MYHR/myhr-pair/0","code":"b33db02f","initial":{"f2":"48dcf00000000000","f15":"c161b801b8b5a0c3"},"expect":{"f11":"c95455bdfc59406e","ia":"20004"},"facilities":[23]}'

  - id: hercules-unnormalized-wrap
    title: The unnormalized multiplies let the characteristic and lost digits run into other fields
    rule: The characteristic wraps modulo 128, and digits beyond the left of the fraction are dropped.
    does: They are ORed into the sign and the characteristic.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'MA?Y[HL]?R?'}
    case: '{"name":"MYR/unnormalized-wrap/0","code":"b33b503f","initial":{"f3":"8000000000000000","f15":"8000000000000000"},"expect":{"f5":"4000000000000000","f7":"3200000000000000","ia":"20004"},"facilities":[23]}'

  - id: hercules-hfp-to-bfp-method
    title: TBDR and TBEDR accept rounding method 3
    rule: Only 0, 1 and 4 to 7 are valid. The floating-point extension adds method 3 to other instructions.
    does: They complete.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'TBE?DR', symptom: 'expected pic 6, found none'}
    case: '{"name":"TBDR/hfp-to-bfp-method/0","code":"b35130e4","initial":{"f4":"434af25300000000"},"expect":{"ia":"20004","pic":"6","ilc":4}}'

  - id: hercules-hfp-to-bfp-rounding
    title: TBDR and TBEDR round wrongly
    rule: The result is correctly rounded by M3, subnormal results too.
    does: Results that should be incremented are truncated, and tiny ones are far off.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'TBE?DR'}
    case: '{"name":"TBDR/hfp-to-bfp-rounding/0","code":"b35170cf","initial":{"f15":"c3b24b46de0b0451"},"expect":{"f12":"c0a64968dbc1608b","ia":"20004","cc":1}}'

  - id: hercules-thder-subnormal
    title: THDER makes a subnormal number zero
    rule: Every short BFP number fits long HFP.
    does: The result is zero.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'THDER'}
    case: '{"name":"THDER/thder-subnormal/0","code":"b3580061","initial":{"f1":"800000013704fd10"},"expect":{"f6":"9b80000000000000","ia":"20004","cc":1}}'

  - id: hercules-subnormal-class
    title: TEST DATA CLASS takes small normal DFP numbers for subnormal
    rule: A number is subnormal if it is less than the least normal number, whatever its exponent.
    does: It looks only at the exponent that is left when trailing zeros are taken away.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'TDC[DEX]T', symptom: 'wrong cc'}
    case: '{"name":"TDCDT/subnormal-class/0","code":"ed0000800054","initial":{"f0":"400000000000001"},"expect":{"ia":"20006","cc":1}}'

  - id: hercules-quantize-operands
    title: QUANTIZE has its operands the wrong way round
    rule: The third operand is given the quantum of the second, as the s390 code of libdfp relies on.
    does: The second is given the quantum of the third.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'QA[DX]TR'}
    case: '{"name":"QADTR/quantize-operands/0","code":"b3f56024","initial":{"f4":"2230000000000007","f6":"2238000000000001"},"expect":{"f2":"2230000000000080","ia":"20004"},"facilities":[42]}'

  - id: hercules-shift-right-nan
    title: SHIFT SIGNIFICAND RIGHT turns a zero result into a NaN
    rule: The class stays.
    does: When no digit is left, the result is a NaN.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'SR[DX]T'}
    case: '{"name":"SRXT/shift-right-nan/0","code":"ed56d2639049","initial":{"r6":"5687b747cf3b11db","f5":"220300000000b4c2","f11":"d589318368641d9"},"expect":{"f9":"2203000000000000","f11":"0","ia":"20006"},"facilities":[42]}'

  - id: hercules-extended-to-packed
    title: CUXTR and CSXTR give garbage
    rule: The digits of the significand go in the register pair.
    does: The pair gets bytes that have nothing to do with the operand.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'C[SU]XTR'}
    case: '{"name":"CUXTR/extended-to-packed/0","code":"b3ea006d","initial":{"f13":"b5ff69e8c400807f","f15":"33b55f34fae83b0e"},"expect":{"r6":"9443100040177396","r7":"1299153968884886","ia":"20004"},"facilities":[42]}'

  - id: hercules-ldxtr-pair
    title: LDXTR accepts any first register
    rule: It must be that of a pair, since a scaled result is extended.
    does: It completes.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'LDXTR', symptom: 'expected pic 6, found none'}
    case: '{"name":"LDXTR/ldxtr-pair/0","code":"b3ddd021","initial":{},"expect":{"ia":"20004","pic":"6","ilc":4},"facilities":[42]}'

  - id: hercules-dfp-negative-logical
    title: A negative DFP number is never in range for CONVERT TO LOGICAL
    rule: One that is zero, or rounds to zero, is.
    does: It gives CC 3 and the invalid flag.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'CL[FG][DX]TR', symptom: 'wrong .*cc.*'}
    case: '{"name":"CLGDTR/dfp-negative-logical/0","code":"b9429024","initial":{"r2":"33656df9128d635","f4":"a234000000000005"},"expect":{"r2":"0","fpc":"80000","ia":"20004","cc":1},"facilities":[37,42]}'

  - id: hercules-reround-special
    title: REROUND passes a signaling NaN, and overflows
    rule: An SNaN is invalid, and so is a result whose exponent is too large.
    does: The SNaN is copied, and the result is padded or infinite.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'RR[DX]TR', check: 'classes|nan-payload|noncanonical|digit-count|threshold|class-boundary|program-mask'}
    case: '{"name":"RRDTR/reround-special/0","code":"b3f79846","initial":{"f9":"7e00000000000006"},"expect":{"f4":"7c00000000000006","fpc":"800000","ia":"20004"},"facilities":[42]}'

  - id: hercules-dfp-no-quantum
    title: There is no quantum exception
    rule: >-
      With the floating-point extension, rounding fields 1 to 7 permit it, and LFAS and SFASR simulate it with DXC 07.
    does: The flag is never set, and the mask never traps.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: '\w+[DEXFGSU]TR|\w+[DEX]T|C[DX]ZT', check: 'quantum'}
      - {instruction: 'LFAS|SFASR', symptom: 'expected pic 7, found none'}
    case: '{"name":"ADTR/dfp-no-quantum/0","code":"b3d24e1a","initial":{"f4":"25f8000000000000","f10":"a21c000000100000","fpc":"33"},"expect":{"f1":"21f8000000000000","ia":"20004"},"facilities":[37,41,42]}'

  - id: hercules-dfp-inexact-control
    title: DFP instructions ignore the control that suppresses inexact
    rule: With the floating-point extension, M4 4 suppresses it.
    does: The flag is set and the trap taken all the same; CDLGTR never takes the trap.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: '\w+[DEXFGSU]TR|\w+[DEX]T|C[DX]ZT', check: 'suppression'}
      - {instruction: 'CL?[FG][DX]TR|CDL?GTR', symptom: 'wrong fpc|expected pic.*'}
    case: '{"name":"CGDTR/dfp-inexact-control/0","code":"b3e1042c","initial":{"f12":"222bdf6d6da85400","fpc":"11"},"expect":{"r2":"129c695291","ia":"20004","cc":2},"facilities":[37,41,42]}'

  - id: hercules-dfp-traps
    title: DFP traps deliver no scaled result, and the DXC always says incremented
    rule: >-
      An overflow or underflow that traps delivers a scaled result, an exact tiny result traps, and the DXC tells
      exact, truncated and incremented apart.
    does: The result is the one without a trap, and the DXC ends in C.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: '\w+[DEXFGSU]TR|\w+[DEX]T|C[DX]ZT', symptom: '.* with pic 7|expected pic.*'}
    case: '{"name":"ADTR/dfp-traps/0","code":"b3d2d013","initial":{"f3":"f7fcff3fcff3fcff","f13":"c3fc000000000001","fpc":"f8000000"},"expect":{"f1":"8700000000000000","fpc":"f8002000","ia":"20004","cc":1,"pic":"7","ilc":4,"dxc":"20"},"facilities":[42]}'

  - id: hercules-dfp-overflow-inexact
    title: A DFP overflow is not inexact
    rule: An overflow that does not trap is inexact too.
    does: Only the overflow flag is set.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: '\w+[DEXFGSU]TR|\w+[DEX]T|C[DX]ZT', symptom: 'wrong fpc'}
    case: '{"name":"ADTR/dfp-overflow-inexact/0","code":"b3d2b0d2","initial":{"f2":"f7fcff3fcff3fcff","f11":"c3fc000000000001"},"expect":{"f13":"f800000000000000","fpc":"280000","ia":"20004","cc":1},"facilities":[42]}'

  - id: hercules-dfp-rounding-field
    title: The rounding field of DFP arithmetic is ignored
    rule: >-
      With the floating-point extension, M4 of ADD, SUBTRACT, MULTIPLY and DIVIDE and M3 of CDGTR name the method.
    does: The mode of the FPC is used.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: '[ADMS][DX]TR|CDGTR'}
    case: '{"name":"ADTR/dfp-rounding-field/0","code":"b3d2b3e2","initial":{"f2":"a9fad80e9a576e18","f11":"a60e66508c126dd9"},"expect":{"f14":"a60e6659fa225312","fpc":"c0000","ia":"20004","cc":1},"facilities":[37,42]}'

  - id: hercules-dfp-prepare-shorter
    title: DFP rounding to prepare for shorter precision truncates
    rule: An inexact result that ends in 0 or 5 is incremented.
    does: It is not.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: '\w+[DEXFGSU]TR|\w+[DEX]T|C[DX]ZT'}
    case: '{"name":"FIDTR/dfp-prepare-shorter/0","code":"b3d70018","initial":{"f8":"321023164ff3fcff","fpc":"73"},"expect":{"f1":"2238000000080986","fpc":"80073","ia":"20004"},"facilities":[41,42]}'

  - id: hercules-fpc-extension
    title: The FPC bits of the floating-point extension are refused
    rule: With facility bit 37, BFP rounding mode 7 and the quantum mask and flag are valid.
    does: They give a specification exception.
    versions: [hercules 3.13]
    matches:
      - {instruction: '[LS]FPC|LFAS|SFASR|SRNMB', symptom: '.*found 6'}
    case: '{"name":"SFPC/fpc-extension/0","code":"b3840040","initial":{"r4":"8e8d228500d82f07"},"expect":{"fpc":"d82f07","ia":"20004"},"facilities":[37]}'

  - id: hercules-invalid-method
    title: BFP LOAD ROUNDED accepts an invalid rounding method
    rule: M3 2 and 8 to 15 give a specification exception.
    does: It completes. In version 3, so does CONVERT FROM FIXED.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: '\w+B[R]?', symptom: 'expected pic 6, found none'}
    case: '{"name":"LEDBR/invalid-method/0","code":"b34420b8","initial":{"f8":"41596a2f9debe62b"},"expect":{"ia":"20004","pic":"6","ilc":4}}'

  - id: hercules-divide-to-integer
    title: DIVIDE TO INTEGER gives wrong quotients, remainders and exceptions
    rule: The quotient is rounded once by M4, and the remainder can be inexact or tiny.
    does: Some quotients are one off, and the exceptions of the remainder are missed.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'DI[DE]BR'}
    case: '{"name":"DIDBR/divide-to-integer/0","code":"b35b911a","initial":{"f1":"380bf9c75cde267","f10":"3211f055f0d020","fpc":"10281c01"},"expect":{"f1":"600926d0c35bf700","f9":"433da8dc6f432989","fpc":"10281001","ia":"20004","pic":"7","ilc":4,"dxc":"10"}}'

  - id: hercules-fused-nan
    title: MULTIPLY AND ADD chooses the wrong NaN
    rule: NaNs count in the order third, second, first operand.
    does: It takes them in another order.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: 'M[AS][DE]BR?', check: 'classes|program-mask|traps|combined', symptom: 'wrong fpr'}
    case: '{"name":"MADBR/fused-nan/0","code":"b31ed04a","initial":{"f4":"7ff8000000001005","f10":"fff8000000002005"},"expect":{"f13":"7ff8000000001005","ia":"20004"}}'

  - id: hercules-incremented
    title: The DXC of an inexact BFP result confuses truncated and incremented
    rule: It says what happened to the result that is delivered, so an overflow to infinity is incremented.
    does: Version 3 always says truncated. Version 4 is wrong after an overflow or underflow that does not trap.
    versions: [hercules 3.13, hercules 4.9]
    matches:
      - {instruction: '\w+B[R]?', symptom: 'wrong fpc, dxc with pic 7'}
    case: '{"name":"AEBR/incremented/0","code":"b30a0062","initial":{"f2":"ff0000000908d4c6","f6":"ff000000870fba16","fpc":"d8000000"},"expect":{"f6":"ff800000870fba16","fpc":"d8200c00","ia":"20004","cc":1,"pic":"7","ilc":4,"dxc":"c"}}'

  - id: hercules-trap-clears-flag
    title: A BFP overflow or underflow trap clears the inexact flag
    rule: Flags are only ever set.
    does: An inexact flag that was on before is off.
    versions: [hercules 4.9]
    matches:
      - {instruction: '\w+B[R]?', symptom: 'wrong fpc with pic 7'}
    case: '{"name":"AEBR/trap-clears-flag/0","code":"b30a00c7","initial":{"f12":"807fffff86dc3701","fpc":"10082203"},"expect":{"f12":"e07ffffe86dc3701","fpc":"10081003","ia":"20004","cc":1,"pic":"7","ilc":4,"dxc":"10"}}'

  - id: hercules-convert-subnormal
    title: CONVERT TO FIXED takes a subnormal BFP number for zero
    rule: It is inexact, and can round away from zero.
    does: The result is an exact zero.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'C[FG][DEX]BR'}
    case: '{"name":"CFEBR/convert-subnormal/0","code":"b39840e4","initial":{"r14":"a5b1dd89cacacc60","f4":"8000000377514424"},"expect":{"r14":"a5b1dd8900000000","fpc":"80000","ia":"20004","cc":1}}'

  - id: hercules-logical-negative
    title: CONVERT TO LOGICAL makes a large negative BFP number all ones
    rule: The nearest limit is zero.
    does: The 64-bit result is all ones.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'CLG[DEX]BR'}
    case: '{"name":"CLGDBR/logical-negative/0","code":"b3ad6471","initial":{"r7":"ecbc2802f005c4c3","f1":"ffefffffffffffff"},"expect":{"r7":"0","fpc":"800000","ia":"20004","cc":3},"facilities":[37]}'

  - id: hercules-short-overflow
    title: A short BFP overflow always gives infinity
    rule: >-
      Toward zero, toward the other infinity and in preparing for shorter precision, it gives the greatest number.
    does: The result is infinite.
    versions: [hercules 4.9]
    matches:
      - {instruction: '[ADS]EBR?|M[AES]EBR?|LE[DX]BR', symptom: 'wrong fpr( with pic 7)?'}
    case: '{"name":"AEBR/short-overflow/0","code":"b30a00e4","initial":{"f4":"ff5de5a560541ad4","f14":"ff5de5a4e412b368","fpc":"2"},"expect":{"f14":"ff7fffffe412b368","fpc":"280002","ia":"20004","cc":1}}'

  - id: hercules-extended-prepare-shorter
    title: Extended BFP can fail to prepare for shorter precision
    rule: An inexact result is made odd.
    does: Some subnormal results, and some of FIXBR, stay even.
    versions: [hercules 4.9]
    matches:
      - {instruction: '[DM]XBR|FIXBR', symptom: 'wrong fpr.*'}
    case: '{"name":"FIXBR/extended-prepare-shorter/0","code":"b3470095","initial":{"f5":"404899b520c2f88e","f7":"85ac650000000001","fpc":"7"},"expect":{"f9":"404899b520c2f88e","f11":"85ac658000000000","fpc":"80007","ia":"20004"},"facilities":[37]}'

  - id: hercules-tiny-trap
    title: Some tiny BFP results trap wrongly or not at all
    rule: With the underflow mask on, every tiny result traps and is scaled.
    does: LOAD ROUNDED scales a subnormal source wrongly, and a tiny addend with a zero product does not trap.
    versions: [hercules 4.9]
    matches:
      - {instruction: 'L(ED|[DE]X)BR|M[AS][DE]BR?', symptom: '.*pic (20)?7.*'}
    case: '{"name":"LEDBR/tiny-trap/0","code":"b3443012","initial":{"f2":"1","fpc":"f8000000"},"expect":{"f1":"1cd0000000000000","fpc":"f8001000","ia":"20004","pic":"7","ilc":4,"dxc":"10"},"facilities":[37]}'

  - id: hercules-3-bfp-traps
    title: BFP traps deliver no scaled result
    rule: >-
      An overflow or underflow that traps delivers a scaled result and sets no flag, and an exact tiny result traps.
    does: The result and flags are those without a trap.
    versions: [hercules 3.13]
    matches:
      - {instruction: '\w+B[R]?', symptom: 'wrong .* with pic 7|expected pic 7, found none'}
    case: '{"name":"AEB/3-bfp-traps/0","code":"ed20b7f2000a","initial":{"r11":"2fc45","f2":"7f0000005696f000","fpc":"20000000","mem":{"3042f":"c858cf626a93359f7f0000002b6f1f0411bda9c4"}},"expect":{"f2":"1f8000005696f000","fpc":"20002000","ia":"20006","cc":2,"pic":"7","ilc":6,"dxc":"20"}}'

  - id: hercules-3-logical-range
    title: BFP CONVERT TO LOGICAL does not see a negative number as out of range
    rule: One that does not round to zero is invalid, with CC 3.
    does: It gives CC 1 and no flag.
    versions: [hercules 3.13]
    matches:
      - {instruction: 'CL[FG][DEX]BR', symptom: 'wrong .*cc.*'}
    case: '{"name":"CLFEBR/3-logical-range/0","code":"b39c5424","initial":{"r2":"7f1834134ca28dc1","f4":"bf8000009b564bc3"},"expect":{"r2":"7f18341300000000","fpc":"800000","ia":"20004","cc":3},"facilities":[37]}'

  - id: hercules-3-not-fused
    title: BFP MULTIPLY AND ADD rounds twice
    rule: Only the sum is rounded.
    does: The product is rounded too, with its own exceptions.
    versions: [hercules 3.13]
    matches:
      - {instruction: 'M[AS][DE]BR?'}
    case: '{"name":"MAEBR/3-not-fused/0","code":"b30e2064","initial":{"f2":"bf80000031ff600d","f4":"3f7ffffea25181b6","f6":"3f800001db21fb71"},"expect":{"f2":"a880000031ff600d","ia":"20004"}}'

  - id: hercules-3-snan
    title: Signaling NaNs are mishandled
    rule: One is invalid, and comes before a quiet one.
    does: A quiet first operand wins, and the multiplies that lengthen set no flag.
    versions: [hercules 3.13]
    matches:
      - {instruction: '[ADS][DEX]BR?|M\w+BR?|LT.BR|L[DX][DE]BR?', check: 'classes|nan-payload|program-mask|traps|cc-after|combined|execute-fault'}
    case: '{"name":"AEBR/3-snan/0","code":"b30a00f6","initial":{"f6":"7f801006791e1a16","f15":"7fc00005fa774030"},"expect":{"f15":"7fc01006fa774030","fpc":"800000","ia":"20004","cc":3}}'

  - id: hercules-3-bfp-modifiers
    title: BFP rounding fields and the inexact control are not all honoured
    rule: >-
      Method 1 takes ties away from zero, 3 prepares for shorter precision, M3 counts in CONVERT FROM FIXED and LOAD
      ROUNDED, and M4 4 suppresses inexact.
    does: Ties go to even, method 3 and those M3 fields are ignored, and inexact is always recognized.
    versions: [hercules 3.13]
    matches:
      - {instruction: '\w+B[R]?'}
    case: '{"name":"FIEBR/3-bfp-modifiers/0","code":"b3571424","initial":{"f4":"40200000397b6175"},"expect":{"f2":"4040000000000000","ia":"20004"},"facilities":[37]}'
