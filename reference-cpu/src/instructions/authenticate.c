/* Message authentication codes, and the computations that prepare keys and parameters. */
#include "crypto/function.h"
#include "vocabulary.h"

enum { MESSAGE_OFFSET = 8, XTS_FIELD = 16, XTS_BITS = 128 };

void op_compute_message_authentication_code(zc_cpu *cpu)
{
    unsigned function = begin_function(cpu, false);
    KeyKind kind = key_kind(function);
    Stream message = stream_of(cpu, 1);
    if (function == FUNCTION_QUERY)
        return;
    unpredictable_if(cpu, overlaps(cpu, cpu->state.gr[1], kind.block, message.address, message.length));
    if (kind.is_wrapped && message.length == 0)
        dispute(cpu, "empty-message");
    if (!has_units(&message, kind.block, kind.block + key_field_length(kind)))
        return;
    Span chain = open_parameters(cpu, 0, kind.block, ZC_UPDATE);
    Cipher cipher;
    bool has_key = load_key(cpu, kind, kind.block, &cipher);
    for (unsigned amount = cpu_amount(cpu, 1); has_key && message.length && amount; amount--)
        span_store(chain, 0, kind.block,
                   encipher(&cipher, span_load(chain, 0, kind.block) ^ take(&message, kind.block)));
    finish_message(&message);
    if (!has_key)
        set_cc(cpu, 1);
}

static uwide next_subkey(uwide subkey, unsigned bits)
{
    return (subkey << 1 & ones(bits)) ^ (subkey >> (bits - 1) ? (bits == 64 ? 0x1B : 0x87) : 0);
}

/* The block has the message's length in bits, the message, the chaining value and the key. */
static void finish_cmac(zc_cpu *cpu, KeyKind kind)
{
    unsigned bits = 8 * kind.block;
    Span message = open_parameters(cpu, 0, MESSAGE_OFFSET + kind.block, ZC_FETCH);
    Span chain = open_parameters(cpu, message.length, kind.block, ZC_UPDATE);
    unsigned length = *byte_at(message, 0);
    Cipher cipher;
    if (!load_key(cpu, kind, message.length + kind.block, &cipher))
        return;
    set_cc(cpu, length > bits ? 2 : 0);
    if (length > bits)
        return;
    uwide last = span_load(message, MESSAGE_OFFSET, kind.block);
    uwide subkey = next_subkey(encipher(&cipher, 0), bits);
    if (length < bits) {
        last = (last & ~ones(bits - length)) | (uwide)1 << (bits - length - 1);
        subkey = next_subkey(subkey, bits);
    }
    span_store(chain, 0, kind.block, encipher(&cipher, span_load(chain, 0, kind.block) ^ last ^ subkey));
}

/* After the key come the tweak, the block's number, how many of its bits are done, and the result so far. */
static void compute_xts_parameter(zc_cpu *cpu, KeyKind kind)
{
    Span given = open_parameters(cpu, key_field_length(kind), 2 * XTS_FIELD, ZC_FETCH);
    Span work = open_parameters(cpu, key_field_length(kind) + 2 * XTS_FIELD, 2 * XTS_FIELD, ZC_UPDATE);
    Cipher cipher;
    if (!load_key(cpu, kind, 0, &cipher))
        return;
    /* Only a machine knows what its own unfinished work means. */
    unpredictable_if(cpu, span_load(work, 0, XTS_FIELD) != 0);
    uwide parameter = encipher(&cipher, span_load(given, 0, XTS_FIELD));
    uwide power = XTS_ALPHA;
    for (uwide number = span_load(given, XTS_FIELD, XTS_FIELD); number; number >>= 1) {
        parameter = number & 1 ? xts_product(parameter, power) : parameter;
        power = xts_product(power, power);
    }
    span_store(work, 0, XTS_FIELD, XTS_BITS);
    span_store(work, XTS_FIELD, XTS_FIELD, parameter);
    set_cc(cpu, 0);
}

void op_perform_cryptographic_computation(zc_cpu *cpu)
{
    unsigned function = begin_function(cpu, false);
    KeyKind kind = key_kind(function);
    if (function == FUNCTION_QUERY)
        return;
    if (kind.is_xts)
        compute_xts_parameter(cpu, kind);
    else
        finish_cmac(cpu, kind);
}

void op_perform_key_management(zc_cpu *cpu)
{
    unsigned function = begin_function(cpu, false);
    KeyKind kind = key_kind(function);
    if (function == FUNCTION_QUERY)
        return;
    Span field = open_parameters(cpu, 0, kind.key_length + kind.pattern_length, ZC_UPDATE);
    uint8_t key[LONGEST_KEY];
    for (unsigned i = 0; i < kind.key_length; i++)
        key[i] = *byte_at(field, i);
    wrap_key(cpu, key, kind.key_length, false);
    for (unsigned i = 0; i < field.length; i++) {
        *byte_at(field, i) = i < kind.key_length ? key[i] : verification_byte(cpu, i - kind.key_length);
        leave_byte_open(cpu, "wrapping-key", byte_at(field, i), 0xFF);
    }
}
