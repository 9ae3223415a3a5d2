package org.qelos4j.tenant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.tenant.Client.json;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Qelos makes of the values that it is sent. */
class EntityValueTrapsTest extends EntityFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'type': 'number'                  | null                        | 0
            'type': 'number'                  | ''                          | 0
            'type': 'number'                  | true                        | 1
            'type': 'number'                  | [' 1e2 ']                   | 100
            'type': 'number'                  | '0x10'                      | 16
            'type': 'number'                  | 9007199254740993            | 9007199254740992
            'type': 'number'                  | 1234567890123456789         | 1234567890123456800
            'type': 'number'                  | 0.12345678901234567890      | 0.12345678901234568
            'type': 'number', 'enum': ['1']   | 2                           | 2
            'type': 'boolean'                 | null                        | false
            'type': 'boolean'                 | 'false'                     | true
            'type': 'string', 'required': true| ''                          | ''
            'type': 'string', 'max': 2        | 'long'                      | 'long'
            'type': 'datetime'                | null                        | '1970-01-01T00:00:00.000Z'
            'type': 'datetime'                | 1500                        | '1970-01-01T00:00:01.500Z'
            'type': 'datetime'                | '2026-03-01T10:00:00.123999+02:00' | '2026-03-01T08:00:00.123Z'
            'type': 'datetime'                | '2026-02-30'                | '2026-03-02T00:00:00.000Z'
            'type': 'datetime'                | 'Sun, 01 Mar 2026 10:00:00 GMT' | '2026-03-01T10:00:00.000Z'
            'type': 'date'                    | '2026-3-1'                  | '2026-3-1'
            'type': 'date'                    | '03/01/2026'                | '03/01/2026'
            'type': 'date'                    | '2026-03-01 10:00'          | '2026-03-01 10:00'
            'type': 'date'                    | 'March 1, 2026'             | 'March 1, 2026'
            'type': 'date'                    | 5                           | '5'
            'type': 'time'                    | '9:05:30'                   | '9:05'
            'type': 'time'                    | '24:99pm'                   | '24:99pm'
            'type': 'file'                    | 'httpish'                   | 'httpish'
            'type': 'colour'                  | [1, 'a']                    | [1, 'a']
            'type': 'number', 'multi': true   | [null, '2']                 | [0, 2]
            'type': 'string', 'multi': true   | []                          | []
            'type': 'string', 'multi': true   | 'one'                       | ""
            'type': 'string', 'multi': true   | null                        | ""
            'type': 'object'                  | {}                          | ""
            'type': 'object', 'schema': {'type': 'object'} | {'a': {'b': {}}, 'c': [{}], 'd': null, 'e': 2.0} | {'c': [{}], 'd': null, 'e': 2}
            """)
    void stores(String property, String sent, String stored) {
        String items = entitiesOf("items", "'properties': {'v': {" + property + "}}");
        String id = add(admin, items, "{'v': " + sent + "}");
        assertThat(admin.get(items + "/" + id).at("/metadata/v")).isEqualTo(json(stored));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'type': 'string'                    | {'v': null}         | 406
            'type': 'string'                    | {'v': 1}            | 406
            'type': 'string', 'max': 2          | {'v': '3'}          | 406
            'type': 'number'                    | {'v': [1, 2]}       | 406
            'type': 'number', 'min': 1          | {'v': null}         | 406
            'type': 'number', 'max': null       | {'v': 1}            | 406
            'type': 'number', 'required': true  | {}                  | 406
            'type': 'date'                      | {'v': null}         | 500
            'type': 'date'                      | {'v': '2026-13-01'} | 406
            'type': 'date'                      | {'v': ''}           | 406
            'type': 'date', 'min': '2026-01-01' | {'v': '03/01/2026'} | 406
            'type': 'datetime'                  | {'v': '2026-03-01T10:00+01:00[Europe/Paris]'} | 406
            'type': 'time'                      | {'v': null}         | 500
            'type': 'time'                      | {'v': '9'}          | 406
            'type': 'time', 'required': true    | {}                  | 500
            'type': 'file'                      | {'v': '/logo.png'}  | 406
            'type': 'object'                    | {'v': null}         | 406
            'type': 'object'                    | {'v': {'a': 1}}     | 406
            'type': 'object', 'schema': {'properties': {'a': {'type': 'string', 'pattern': '^x'}}} | {'v': {'a': 'y'}} | 406
            'type': 'object', 'schema': {'properties': {'a': {'type': 'string', 'format': 'email'}}} | {'v': {}} | 500
            'type': 'string', 'multi': true, 'required': true | {'v': 'one'} | 406
            """)
    void refuses(String property, String body, int status) {
        String items = entitiesOf("items", "'properties': {'v': {" + property + "}}");
        assertThat(status(admin, "POST", items, body)).isEqualTo(status);
        assertThat(admin.get(items)).isEmpty();
    }
}
