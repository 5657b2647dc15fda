// .NET 8. The service reads keys in any case and takes null for a default, so no serializer settings are needed.
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json;

using var http = new HttpClient { BaseAddress = new Uri("http://127.0.0.1:8000") };
if (Environment.GetEnvironmentVariable("SHEARWALL_KEY") is { Length: > 0 } key)
    http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", key);

var building = new
{
    Units = new { Length = "ft" },
    Storeys = new[] { new { Height = 10.0, Count = 8 } },
    Plan = new { Area = 4300.0 },
    FloorLoad = 10.0,
    Concrete = new { Strength = 30.0 },
    Walls = new[] { new { Id = "W1", Direction = "X", Length = 20.0, Thickness = 1.0, Count = 4 } },
};

using var response = await http.PostAsJsonAsync("/v1/periods/compare", new { Building = building });
var reply = await response.Content.ReadFromJsonAsync<JsonElement>();

foreach (var notice in reply.GetProperty(response.IsSuccessStatusCode ? "warnings" : "errors").EnumerateArray())
    Console.Error.WriteLine($"{notice.GetProperty("pointer")}: {notice.GetProperty("message")}");
if (!response.IsSuccessStatusCode)
    return 1;

foreach (var best in reply.GetProperty("recommended").EnumerateArray())
    Console.WriteLine($"T{best.GetProperty("direction")} = {best.GetProperty("period_s").GetDouble():F3} s");
return 0;
